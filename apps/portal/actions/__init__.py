"""Forms that join several apps."""
