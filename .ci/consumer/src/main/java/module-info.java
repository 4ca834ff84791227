module consumer {
    requires org.multimodal.auto;
    requires org.multimodal.bipop;
    requires org.multimodal.eism;
    requires org.multimodal.forking;
    requires org.multimodal.nurga;
    requires org.multimodal.report;
    requires org.multimodal.rgaatp;
}
