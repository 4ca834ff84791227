package org.multimodal.contract.suite;

import org.multimodal.contract.options.JournalContract;
import org.multimodal.contract.options.TimeContract;
import org.multimodal.contract.options.ToleranceContract;

/**
 * The part of the contract that rests on code which all techniques share. Each runs it once. With many workers it takes
 * one subject on islands, and one that fills the workers itself.
 */
public interface PlumbingContract extends SettingsContract, JournalContract, TimeContract, ToleranceContract {}
