"""Rule files, registers and overlays as written, with the place of everything in them."""

SHARED_FOLDER = "shared"
