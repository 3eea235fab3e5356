"""Works out why an implementation failed, and at which clause."""
