import pandas as pd

import clipogd

frame = pd.DataFrame({"y1": [0.9, 0.7, 0.2, 0.8], "y0": [0.1, 0.3, 0.5, 0.2]})
result = clipogd.simulate(y1=frame.y1, y0=frame.y0, designs=["clip-ogd"], reps=10_000)
print(result.rows.normalized_variance[0])
