"""What leaves the centre: CAD updates and alerts to supervisors."""
