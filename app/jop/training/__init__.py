"""Training: traffic, exercises, the score, and runs that can be rewound. No Qt."""
