comptime CORNERS = 4
"""How many corners a square has."""


struct Square:
    """A shape with four equal sides."""

    var side: Int

    def __init__(out self, side: Int):
        self.side = side

    def grow(mut self):
        """Lengthens each side by one."""
        self.side += 1

    def grow(mut self, by: Int):
        """Lengthens each side."""
        self.side += by

    def __eq__(self, other: Self) -> Bool:
        """Compares the sides."""
        return self.side == other.side


def square(side: Int) -> Square:
    """Makes a square. Its name differs from the type's in case alone."""
    return Square(side)


def _secret_area(tile: Square) -> Int:
    return tile.side * tile.side
