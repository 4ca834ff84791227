package org.multimodal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.auto.CmaEs;
import org.multimodal.auto.LShade;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.bipop.BlxGa;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;
import org.multimodal.eism.RexStar;
import org.multimodal.forking.Forking;
import org.multimodal.forking.GrayCode;
import org.multimodal.nurga.Nurga;
import org.multimodal.nurga.SbxGa;
import org.multimodal.rgaatp.RestrictedGa;
import org.multimodal.rgaatp.Rgaatp;

/** Any model runs under any technique. This is the one module that sees them all. */
class ModelsTest {
    static Stream<Arguments> pairs() {
        Engine<DoubleGene, Double> engine = Fixtures.engine(Fixtures::bowl, 3).build();
        return Stream.of(
                        CmaEs.of(),
                        CmaEs.of().diagonal(),
                        LShade.of(),
                        LShade.of(20, 3_000),
                        RexStar.of(),
                        BlxGa.of(30),
                        SbxGa.of(30),
                        RestrictedGa.of(),
                        GrayCode.of(16))
                .flatMap(model -> Stream.of(
                                Eism.builder(engine).model(model),
                                Eism.builder(engine).model(model).torus(),
                                Forking.builder(engine).model(model),
                                Nurga.builder(engine).model(model),
                                Bipop.builder(engine).model(model),
                                Rgaatp.builder(engine).model(model),
                                Multimodal.builder(engine).model(model),
                                Multimodal.builder(engine).model(model).allOptima())
                        .map(builder -> Arguments.of(model, builder)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void spendsTheBudgetAndGetsDownABowl(Model model, Technique.Builder<DoubleGene, Double, ?> builder) {
        Outcome<DoubleGene, Double> outcome =
                builder.evaluations(8_000).seed(1).build().run();

        assertThat(outcome.evaluations()).isEqualTo(8_000);
        assertThat(outcome.best().fitness())
                .isLessThan(model instanceof CmaEs || model instanceof LShade ? 1e-8 : 1e-2);
    }
}
