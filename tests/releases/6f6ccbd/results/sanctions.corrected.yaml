compliant: It said "Met the obligation." of resources with hours that were not seen, and beside hours that were fined.
