"""Maps: files that say how to read sheets that are not recognised unaided."""
