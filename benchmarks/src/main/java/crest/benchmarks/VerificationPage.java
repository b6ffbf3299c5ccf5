package crest.benchmarks;

import java.io.IOException;

/** Solves every case of docs/verification.md with the default options, and rewrites the page. */
public final class VerificationPage {
  private VerificationPage() {}

  public static void main(String[] args) throws IOException {
    Page page =
        new Page()
            .paragraph(
                """
                # Verification

                `benchmarks/run verification` solves every case here with the default options and rewrites this page, in about seven
                minutes. Every mechanism behind it has passed the [verifier](verifier.md). Units are m, kPa, kN/m³ and degrees.

                Three kinds of value are kept apart. Only **exact** ones and the [brackets](#brackets) show how far a bound is from the truth.
                **Published** ones come from other methods. **Computed** ones are bounds from separate prototypes, and show only that the search works.
                """);
    KnownValues.addExact(page);
    KnownValues.addPublished(page);
    KnownValues.addLooseness(page);
    ComputedValues.addSlopes(page);
    ComputedValues.addFootings(page);
    ComputedValues.addReliability(page);
    BracketValues.addKnown(page);
    BracketValues.addLayered(page);
    BracketValues.addFootings(page);
    page.save("verification.md");
  }
}
