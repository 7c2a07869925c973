"""The flags of the commands, in groups. Nothing here imports anything slow."""
