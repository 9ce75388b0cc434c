"""Article 19: shear walls and other wall members."""
