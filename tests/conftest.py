import pytest
from fmpy.fmi1 import FMICallException

from validation import cases
from validation.product import catalogue, default_fmu


def pytest_generate_tests(metafunc):
    """A test with an argument `name` runs for every block, and one with `continuous` for each with Model Exchange."""
    if "name" in metafunc.fixturenames:
        metafunc.parametrize("name", catalogue())
    if "continuous" in metafunc.fixturenames:
        metafunc.parametrize(
            "continuous", [name for name in catalogue() if default_fmu(name).description.modelExchange]
        )


def pytest_collection_modifyitems(items):
    """The slowest tests come last by name, where they would leave the other cores idle."""
    items.reverse()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    try:
        return (yield)
    except cases.NoData as reason:
        pytest.skip(str(reason))


@pytest.fixture
def refusal():
    """Calls a function that must give fmi2Error, and returns what the block logged."""

    def refuse(block, function, *arguments):
        with pytest.raises(FMICallException) as raised:
            function(*arguments)
        assert raised.value.status == 3
        return block.log[-1]

    return refuse
