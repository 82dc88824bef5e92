package io.hypertour.tour;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.problem.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TourTest {

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 8, 9, 13, 30, 100, 401})
    void bothStructuresAgreeWithAListThroughRandomFlips(int size) {
        SplittableRandom random = new SplittableRandom(size);
        int[] start = Permutations.random(size, random);
        List<Integer> model = new ArrayList<>(Arrays.stream(start).boxed().toList());
        List<Tour> tours = List.of(new ArrayTour(size), new TwoLevelTour(size));
        tours.forEach(tour -> tour.load(start));
        for (int flip = 0; flip < 1_500; flip++) {
            Collections.rotate(model, random.nextInt(size));
            int last = 1 + random.nextInt(random.nextBoolean() ? size - 1 : Math.min(size - 1, 12));
            tours.forEach(tour -> tour.exchange(model.get(0), model.get(1), model.get(last)));
            Collections.reverse(model.subList(1, last + 1));
            tours.forEach(tour -> assertSameTrip(tour, model));
        }
    }

    @Test
    void twoLevelListSurvivesFlipsThatFillOneSegment() {
        int size = 900;
        Tour array = new ArrayTour(size);
        Tour list = new TwoLevelTour(size);
        array.load(Permutations.identity(size));
        list.load(Permutations.identity(size));
        int[] order = new int[size];
        for (int flip = 0; flip < 20_000; flip++) {
            // Cuts that creep along the tour keep handing nodes to the same neighbour.
            array.store(order);
            int a = (flip / 3) % 400;
            int c = a + 30 + flip % 200;
            list.exchange(order[a], order[a + 1], order[c]);
            array.exchange(order[a], order[a + 1], order[c]);
        }
        array.store(order);
        assertSameTrip(list, Arrays.stream(order).boxed().toList());
    }

    private static void assertSameTrip(Tour tour, List<Integer> model) {
        int size = model.size();
        int step = tour.next(model.get(0)) == model.get(1) ? 1 : size - 1;
        int[] stored = new int[size];
        tour.store(stored);
        Permutations.check(stored, size);
        boolean same = true;
        for (int i = 0; i < size; i++) {
            int node = model.get(i);
            int next = model.get((i + step) % size);
            same &= tour.next(node) == next
                    && tour.previous(next) == node
                    && tour.position(next) == (tour.position(node) + 1) % size
                    && tour.next(stored[i]) == stored[(i + 1) % size];
        }
        assertThat(same).as("%s against %s", tour.getClass(), model).isTrue();
    }
}
