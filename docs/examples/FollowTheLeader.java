import org.clipogd.Policy;

/** Plays the Neyman probability of what it has seen, kept within [0.1, 0.9]. */
public class FollowTheLeader implements Policy {
  // For control, then treatment. One imagined outcome of 1 in each arm gives a fair start.
  private final double[] counts = {1, 1};
  private final double[] squares = {1, 1};

  @Override
  public double treatmentProbability(long round) {
    double s1 = Math.sqrt(squares[1] / counts[1]);
    double s0 = Math.sqrt(squares[0] / counts[0]);
    return Math.max(0.1, Math.min(s1 / (s1 + s0), 0.9));
  }

  @Override
  public void observe(boolean treated, double outcome) {
    counts[treated ? 1 : 0]++;
    squares[treated ? 1 : 0] += outcome * outcome;
  }
}
