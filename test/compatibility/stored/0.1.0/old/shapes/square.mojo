struct Square:
    """A shape with four equal sides."""

    var side: Int

    def __init__(out self, side: Int):
        self.side = side

    def shrink(mut self):
        """Shortens each side by one."""
        self.side -= 1
