"""What the Order asks of block buildings and of RC bearing walls."""
