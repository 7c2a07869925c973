"""How figures are drawn. Each function takes finished data, and nothing here counts anything."""
