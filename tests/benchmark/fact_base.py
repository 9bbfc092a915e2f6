"""A fact base as a shop's database would export it: a few predicates, many distinct atoms, numbers and quoted text."""

import itertools
import random
from collections.abc import Iterator

import workloads

SYLLABLES = [consonant + vowel for consonant in "bcdfghklmnprstvz" for vowel in "aeiou"]
STATES = ("placed", "paid", "shipped", "delivered", "returned")
BYTES_PER_CUSTOMER = 500


def rows(count: int) -> Iterator[str]:
    """`count` customers and as many products, with their orders and reviews. Each predicate's facts are together."""
    chance = random.Random(1)

    def word() -> str:
        return "".join(chance.choices(SYLLABLES, k=chance.randint(2, 4)))

    customers = [f"{word()}_{number}" for number in range(count)]
    products = [f"sku_{word()}{number}" for number in range(count)]
    towns = [word() for _ in range(500)]
    vocabulary = [word() for _ in range(5000)]

    for customer in customers:
        surname = chance.choices(["", "O''"], [30, 1])[0] + word().title()
        yield (f"customer({customer}, '{word().title()} {surname}', '{customer}@example.org', {chance.choice(towns)}, "
               f"{chance.randint(1940, 2005)}).\n")
    for product in products:
        title, tags = " ".join(chance.sample(vocabulary, 3)).capitalize(), ", ".join(chance.sample(towns, 2))
        yield f"product({product}, '{title}', {chance.uniform(1, 900):.2f}, [{tags}]).\n"
    for number in range(3 * count):
        date = f"date({chance.randint(2015, 2025)}, {chance.randint(1, 12)}, {chance.randint(1, 28)})"
        yield (f"order({100_000 + number}, {chance.choice(customers)}, {chance.choice(products)}, "
               f"{chance.randint(1, 12)}, {date}, {chance.choice(STATES)}).\n")
    for _ in itertools.count():
        text = " ".join(chance.choices(vocabulary, k=chance.randint(4, 16))).capitalize()
        yield f'review({chance.choice(customers)}, {chance.choice(products)}, {chance.randint(1, 5)}, "{text}.").\n'


def facts(size: int) -> str:
    """Reviews fill what the other predicates leave of `size` characters."""
    return workloads.up_to(size, rows(max(1, size // BYTES_PER_CUSTOMER)))
