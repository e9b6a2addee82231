"""What several commands share: NYISO's own tables, and handing results on."""
