"""How tables and reports are written: one module for each form. Nothing here counts anything."""
