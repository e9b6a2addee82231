"""What nyrules calculates under each tariff section."""
