"""Loss of load, locational requirements and accreditation factors, estimated on a zonal model."""
