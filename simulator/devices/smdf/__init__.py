"""M-System SMDF NestBus gateway and the cards behind it."""
