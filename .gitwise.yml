# yaml-language-server: $schema=./schema/config.json
mode: strict
release:
  # Workflows name the action as @v1.
  initial: 1.0.0
