journal: Headroom was priced on a cost that included the owner's own overrun, which no payee had funded.
positions: They follow that Headroom payment.
parties: They add up those positions.
balances: They follow that Headroom payment.
