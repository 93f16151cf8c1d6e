"""What an analysed transmission means, as events."""
