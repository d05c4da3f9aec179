"""Times the building model on 1,150 walls and 6 storeys, from text to the record."""

import random
import time

import calcdoc

chance = random.Random(1)
storey = {"h": "2.6 m", "W": "7000 tf", "xcm": "60 m", "ycm": "30 m", "Lx": "120 m", "Ly": "60 m"}
model = {
    "storeys": [storey | {"E": "20 GPa", "G": "8 GPa"}] * 6,
    "walls": [
        {
            "name": f"M{n}",
            "x": f"{chance.uniform(0, 120):.2f} m",
            "y": f"{chance.uniform(0, 60):.2f} m",
            "direction": "xy"[n % 2],
            "L": f"{chance.uniform(1, 6):.2f} m",
            "t_by_storey": [f"{t} cm" for t in (15, 15, 12, 12, 10, 10)],
        }
        for n in range(1150)
    ],
}
loads = {
    "model.modes": {},
    "model.static": {"F_x": ["900 tf"] * 6, "F_y": ["900 tf"] * 6, "directions": "absolute"},
    "model.spectral": {"periods": ["0 s", "4 s"], "Sa_x": [0.3, 0.1], "Sa_y": [0.3, 0.1], "directions": "srss"},
}

if __name__ == "__main__":
    for calc, inputs in loads.items():
        times = []
        for _ in range(3):
            start = time.process_time()
            calcdoc.run(calc, model | inputs)
            times.append(time.process_time() - start)
        print(f"{calc:15} {min(times):.2f} s of CPU, best of 3")
