efords: Each like period's EFORd is worked out and the two are averaged; their months were pooled.
resources: UCAP follows the averaged EFORd.
totals: They add up that UCAP.
