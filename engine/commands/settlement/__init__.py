"""What UCAP costs or earns once trades and spot prices are known. `requirements` and `year` share it."""
