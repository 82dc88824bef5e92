package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;

import io.hypertour.jenetics.ChoiceFunctionAlterer;
import io.hypertour.jenetics.MemeticSetup;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.Random;

/** A problem without distances: the order in which jobs pass a line of machines. */
public final class FlowShop {

    private static final int MACHINES = 5;

    record Job(int[] minutes) {}

    private FlowShop() {}

    public static void main(String[] args) {
        ISeq<Job> jobs = sample(30);
        System.out.println("Makespan of a random order: " + makespan(Genotype.of(PermutationChromosome.of(jobs))));
        System.out.println(
                "Makespan with the choice function: " + schedule(jobs).fitness());
        System.out.println("Makespan with the set-up: " + anneal(jobs).fitness());
    }

    static Phenotype<EnumGene<Job>, Integer> anneal(ISeq<Job> jobs) {
        var engine = Engine.builder(FlowShop::makespan, PermutationChromosome.of(jobs))
                .setup(MemeticSetup.minimizing())
                .build();
        return engine.stream().limit(50).collect(toBestPhenotype());
    }

    static Phenotype<EnumGene<Job>, Integer> schedule(ISeq<Job> jobs) {
        var choice = ChoiceFunctionAlterer.of(FlowShop::makespan, Optimize.MINIMUM);
        var engine = Engine.builder(FlowShop::makespan, PermutationChromosome.of(jobs))
                .minimizing()
                .alterers(choice)
                .build();
        var best = engine.stream().limit(500).collect(toBestPhenotype());
        System.out.println("Heuristics chosen: " + choice.usage());
        return best;
    }

    static int makespan(Genotype<EnumGene<Job>> genotype) {
        int[] free = new int[MACHINES];
        for (EnumGene<Job> gene : genotype.chromosome()) {
            int time = 0;
            for (int machine = 0; machine < MACHINES; machine++) {
                time = Math.max(time, free[machine]) + gene.allele().minutes()[machine];
                free[machine] = time;
            }
        }
        return free[MACHINES - 1];
    }

    static ISeq<Job> sample(int count) {
        Random random = new Random(1);
        return ISeq.of(() -> new Job(random.ints(MACHINES, 1, 100).toArray()), count);
    }
}
