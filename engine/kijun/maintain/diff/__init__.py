"""What changed in meaning between two versions of some rules, and what that does to stored cases."""
