"""Ways for a master to reach a simulated line."""
