"""What a program that embeds Kijun holds: a catalogue, its methods, their cases and results."""
