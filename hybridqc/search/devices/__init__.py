"""Running searches on a device: lowering, transpiling, jobs, and the limits on them."""
