"""calcdoc's own linear analysis of a building: rigid floors on cantilever walls and on frames."""
