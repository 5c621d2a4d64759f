module consumer {
  requires org.sluice;
}
