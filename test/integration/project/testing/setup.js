import '@testing-library/jest-dom';
import 'tab-host/testing';
