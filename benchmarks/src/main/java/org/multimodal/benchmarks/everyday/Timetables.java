package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.ints;
import static org.multimodal.benchmarks.everyday.Instances.matrix;
import static org.multimodal.benchmarks.everyday.Instances.shuffled;
import static org.multimodal.benchmarks.everyday.Instances.square;

import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import java.util.Arrays;
import java.util.Random;

/** Timetables and rosters. */
final class Timetables {
    /** What a breach of a hard rule costs, where a wish costs about 1. */
    private static final int HARD = 10;

    private Timetables() {}

    /**
     * Gives each of 150 lessons a period and a room, in two chromosomes. No class, teacher or room may be booked twice,
     * a room must be large enough, and a teacher must be present. The cost counts the breaches.
     */
    static Model<int[]> school() {
        int lessons = 150;
        int periods = 25;
        int rooms = 8;
        Random random = new Random(1);
        int[] cells = shuffled(periods * rooms, random);
        int[] planted = ints(2 * lessons, i -> i < lessons ? cells[i] / rooms : cells[i - lessons] % rooms);
        int[] classes = withoutClashes(cells, lessons, rooms, 8, random);
        int[] teachers = withoutClashes(cells, lessons, rooms, 12, random);
        int[] leastRoom = ints(lessons, i -> random.nextInt(planted[lessons + i] + 1));
        int[][] absent = matrix(12, periods, 0, 1, random);
        for (int i = 0; i < lessons; i++) {
            absent[teachers[i]][planted[i]] = 0;
        }
        Integers genes = Integers.of(
                new SinglePointCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.02)),
                lessons,
                periods,
                rooms);
        return Model.minimising(genes, x -> {
                    int[] booked = new int[periods];
                    int breaches = 0;
                    for (int i = 0; i < lessons; i++) {
                        int room = x[lessons + i];
                        int needs = (1 << room) | (1 << (8 + classes[i])) | (1 << (16 + teachers[i]));
                        breaches += Integer.bitCount(booked[x[i]] & needs) + absent[teachers[i]][x[i]];
                        breaches += room < leastRoom[i] ? 1 : 0;
                        booked[x[i]] |= needs;
                    }
                    return breaches;
                })
                .withOptimum(planted);
    }

    /** Gives each lesson one of so many owners, so that the lessons of a period have different ones. */
    private static int[] withoutClashes(int[] cells, int lessons, int rooms, int owners, Random random) {
        int[][] byPeriod = new int[cells.length / rooms][];
        Arrays.setAll(byPeriod, period -> shuffled(owners, random));
        return ints(lessons, i -> byPeriod[cells[i] / rooms][cells[i] % rooms]);
    }

    /** Gives each of 120 exams one of 18 sittings. A student's exams must not clash, and should be far apart. */
    static Model<int[]> exams() {
        int exams = 120;
        int sittings = 18;
        Random random = new Random(2);
        int[] first = ints(1500, k -> random.nextInt(exams));
        int[] second = ints(first.length, k -> (first[k] + 1 + random.nextInt(k % 3 == 0 ? exams - 1 : 14)) % exams);
        int[] students = ints(first.length, k -> 1 + random.nextInt(1 + random.nextInt(12)));
        int[] strain = ints(sittings, apart -> apart == 0 ? 100 : 32 >> apart);
        return Model.minimising(Integers.labels(exams, sittings), x -> {
            int cost = 0;
            for (int k = 0; k < first.length; k++) {
                cost += students[k] * strain[Math.abs(x[first[k]] - x[second[k]])];
            }
            return cost;
        });
    }

    /** Gives each of 14 nurses a day off, or an early, late or night shift, on each of 28 days. */
    static Model<int[]> nurses() {
        int nurses = 14;
        int days = 28;
        int[] needed = {0, 4, 3, 2};
        int[][] dislikes = matrix(nurses * days, needed.length, 0, 2, new Random(3));
        return Model.minimising(Integers.table(nurses, days, needed.length), x -> {
            int[] staff = new int[days * needed.length];
            int cost = 0;
            for (int nurse = 0; nurse < nurses; nurse++) {
                cost += HARD * breaches(x, nurse * days, days);
                for (int day = 0; day < days; day++) {
                    int shift = x[nurse * days + day];
                    staff[day * needed.length + shift]++;
                    cost += dislikes[nurse * days + day][shift];
                }
            }
            for (int k = 0; k < staff.length; k++) {
                cost += HARD * Math.max(0, needed[k % 4] - staff[k]);
            }
            return cost;
        });
    }

    /** Counts shifts that start earlier than the day before's, sixth days in a row, and days beyond 20. */
    private static int breaches(int[] x, int start, int days) {
        int breaches = 0;
        int worked = 0;
        int streak = 0;
        int previous = 0;
        for (int i = start; i < start + days; i++) {
            int working = Math.min(1, x[i]);
            streak = working * (streak + 1);
            worked += working;
            breaches += (streak > 5 ? 1 : 0) + (x[i] < previous ? working : 0);
            previous = x[i];
        }
        return breaches + Math.max(0, worked - 20);
    }

    /**
     * Gives each of 200 duties of a festival to one of 30 volunteers. Nobody can be in two places or work while away,
     * all have their likes, and the hours should be shared evenly. The fitness is the contentment.
     */
    static Model<int[]> volunteers() {
        int duties = 200;
        int people = 30;
        Random random = new Random(4);
        long[] hours = new long[duties];
        Arrays.setAll(hours, k -> ((1L << (2 + random.nextInt(4))) - 1) << random.nextInt(56));
        long[] away = new long[people];
        Arrays.setAll(away, k -> 0xFFFL << random.nextInt(48));
        int[][] likes = matrix(duties, people, 0, 9, random);
        return Model.maximising(Integers.labels(duties, people), x -> {
            long[] busy = away.clone();
            int[] load = new int[people];
            double contentment = 0;
            for (int k = 0; k < duties; k++) {
                contentment += likes[k][x[k]] - HARD * Long.bitCount(busy[x[k]] & hours[k]);
                busy[x[k]] |= hours[k];
                load[x[k]] += Long.bitCount(hours[k]);
            }
            for (int worked : load) {
                contentment -= square(worked - 23) / 4;
            }
            return contentment;
        });
    }
}
