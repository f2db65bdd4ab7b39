import json
import subprocess
from subprocess import PIPE

with subprocess.Popen(["./clipogd", "serve"], stdin=PIPE, stdout=PIPE, encoding="utf-8") as worker:

    def ask(**request: object) -> dict:
        print(json.dumps(request), file=worker.stdin, flush=True)
        reply = json.loads(worker.stdout.readline())
        if "error" in reply:
            raise ValueError(reply["error"]["message"])
        return reply

    y1, y0 = [0.9, 0.7, 0.2, 0.8], [0.1, 0.3, 0.5, 0.2]
    reply = ask(id=1, command="simulate", y1=y1, y0=y0, designs=["clip-ogd"], reps=10_000)
    print(reply["results"][0]["normalized_variance"])
