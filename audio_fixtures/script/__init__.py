"""What is said: radio traffic and ordinary sentences, written and spoken."""
