package org.linklab.radio;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linklab.api.Shape;

/**
 * The statistics of a channel's gain over time and frequency. A channel states them among the facts of its output.
 *
 * @param paths those that fade, with Jakes's spectrum
 * @param doppler the greatest Doppler shift, in Hz
 * @param direct the power of the line of sight, which has no delay; with that of the paths it makes 1
 */
public record Multipath(List<Path> paths, double doppler, double direct) {
    private static final String DOPPLER = "doppler_hz";
    private static final String DIRECT = "direct_power";
    private static final String DELAY = "delay_ns_";
    private static final String POWER = "power_";

    /** The Doppler shift of the line of sight, as a share of the greatest. */
    private static final double DIRECT_SHIFT = 0.7;

    /** A path, with its delay in nanoseconds. */
    public record Path(double delay, double power) {}

    /** Reads a channel's facts. One that states none is taken as flat and still. */
    public static Multipath of(Map<String, Double> facts) {
        List<Path> paths = IntStream.iterate(0, i -> facts.containsKey(POWER + i), i -> i + 1)
                .mapToObj(i -> new Path(facts.getOrDefault(DELAY + i, 0.0), facts.getOrDefault(POWER + i, 0.0)))
                .toList();
        double direct = facts.getOrDefault(DIRECT, 0.0);
        return new Multipath(
                paths.isEmpty() && direct == 0 ? List.of(new Path(0, 1)) : paths,
                facts.getOrDefault(DOPPLER, 0.0),
                direct);
    }

    /** Returns a shape with these statistics among its facts. */
    public Shape statedIn(Shape shape) {
        Map<String, Double> facts = new TreeMap<>(shape.facts());
        facts.put(DOPPLER, doppler);
        facts.put(DIRECT, direct);
        for (int i = 0; i < paths.size(); i++) {
            facts.put(DELAY + i, paths.get(i).delay);
            facts.put(POWER + i, paths.get(i).power);
        }
        return new Shape(shape.kind(), shape.streams(), shape.length(), facts, shape.side());
    }

    /** Returns the correlation of the paths' sum between two frequencies, which are so many Hz apart. */
    public Complex overFrequency(double offset) {
        Complex sum = Complex.ZERO;
        for (Path path : paths) {
            sum = sum.plus(Complex.turned(-offset * path.delay * 1e-9).times(path.power));
        }
        return sum;
    }

    /**
     * Returns the correlation coefficient of a path between two times: J0(x), the mean of cos(x sin a) over the angles
     * of arrival. With more angles than x, their plain mean is exact to the last digits.
     */
    public double overTime(double seconds) {
        double x = 2 * Math.PI * doppler * seconds;
        int angles = (int) x + 32;
        double sum = 0;
        for (int i = 0; i < angles; i++) {
            sum += StrictMath.cos(x * StrictMath.sin(Math.PI * i / angles));
        }
        return sum / angles;
    }

    /** Returns the gain of the line of sight after some time, if it began with the phase 0. */
    public Complex directAfter(double seconds) {
        return Complex.turned(DIRECT_SHIFT * doppler * seconds).times(Math.sqrt(direct));
    }
}
