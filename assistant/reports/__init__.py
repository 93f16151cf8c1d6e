"""What a supervisor reads afterwards: timelines, unit times, tallies and labels."""
