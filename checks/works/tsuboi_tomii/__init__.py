"""The wall-panel paper of Tsuboi and Tomii."""
