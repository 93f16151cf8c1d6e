"""Radio traffic on its way in: kept, queued, recognised and understood."""
