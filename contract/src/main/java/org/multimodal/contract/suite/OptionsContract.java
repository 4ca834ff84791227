package org.multimodal.contract.suite;

import org.multimodal.contract.options.JournalContract;
import org.multimodal.contract.options.TimeContract;
import org.multimodal.contract.options.ToleranceContract;

/** The part of the contract about the options that all builders have. */
public interface OptionsContract extends SettingsContract, JournalContract, TimeContract, ToleranceContract {}
