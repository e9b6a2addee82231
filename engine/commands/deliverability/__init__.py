"""The deliverability test of a Class Year (OATT 25.7.8), as a DC screening study."""
