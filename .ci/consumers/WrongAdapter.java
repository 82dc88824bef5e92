import io.hypertour.quickstarts.timefold.routing.DrivingTime;
import io.hypertour.timefold.Hypertour;
import java.util.List;
import java.util.concurrent.Callable;

/** Starts the set-up in Java, and makes the phase and the selector as Timefold does for XML. Prints why each fails. */
public final class WrongAdapter {
    public static void main(String[] args) {
        for (Callable<?> start : List.<Callable<?>>of(
                () -> Hypertour.using(DrivingTime.class), () -> make("HypertourPhase"), () -> make("HypertourMoves"))) {
            try {
                start.call();
            } catch (Throwable e) {
                System.out.println(e.getCause() == null ? e : e.getCause());
            }
        }
    }

    private static Object make(String name) throws ReflectiveOperationException {
        return Class.forName("io.hypertour.timefold." + name).getDeclaredConstructor().newInstance();
    }
}
