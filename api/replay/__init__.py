"""The replay: a folder of recordings, played into a throwaway centre."""
