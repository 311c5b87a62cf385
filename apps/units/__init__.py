"""Sites, designs, farms and units."""
