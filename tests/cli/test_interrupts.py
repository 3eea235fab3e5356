import gc
import time

import pytest

from settlespec.cli.interrupts import repeating_lost_interrupts


def test_ctrl_c_in_a_callback_of_the_collector_is_raised_again():
    def interrupted(*_):
        gc.callbacks.remove(interrupted)
        raise KeyboardInterrupt

    def work():
        gc.callbacks.append(interrupted)
        gc.collect()
        for _ in range(1000):
            time.sleep(0.01)

    with pytest.raises(KeyboardInterrupt), repeating_lost_interrupts():
        work()
